import { getRequestListener } from '@hono/node-server'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'

// Servers of a team's own with Keyturn at /keyturn. Each gives a listener for Node's HTTP server.

export const MOUNT = '/keyturn'

/** Above Keyturn's limit, so that it is Keyturn that refuses. */
const limit = '1mb'

export const inExpress =
  (...middleware) =>
  ({ listener }) =>
    express().use([...middleware, express.Router().use(MOUNT, listener)])

export const inHono =
  (read) =>
  ({ app }) => {
    const host = new Hono().use(async (c, next) => {
      await read(c.req)
      await next()
    })
    return getRequestListener(host.route(MOUNT, app).fetch, { overrideGlobalObjects: false })
  }

const inFastify =
  (stage: 'onRequest' | 'handler') =>
  async ({ listener }) => {
    const host = Fastify()
    function handOver(request, reply) {
      reply.hijack()
      request.raw.url = request.url.slice(MOUNT.length)
      listener(request.raw, reply.raw)
    }
    host.all(`${MOUNT}/*`, stage === 'onRequest' ? { onRequest: handOver } : {}, handOver)
    await host.ready()
    return host.routing
  }

export const HOSTS = {
  Express: inExpress(),
  'Express after json() and urlencoded()': inExpress(
    express.json({ limit }),
    express.urlencoded({ limit }),
  ),
  'Express after raw()': inExpress(express.raw({ limit, type: '*/*' })),
  'Express after text()': inExpress(express.text({ limit, type: '*/*' })),
  'Fastify before its parser': inFastify('onRequest'),
  'Fastify after its parser': inFastify('handler'),
  Hono: inHono(() => {}),
  'Hono after json()': inHono((request) => request.json().catch(() => {})),
  'Hono after arrayBuffer()': inHono((request) => request.arrayBuffer()),
  'Hono after a clone was read': inHono((request) => request.raw.clone().text()),
}
