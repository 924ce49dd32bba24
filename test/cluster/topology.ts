import { onTestFinished } from 'vitest'
import { type DatabaseServer, startDatabaseServer } from '../support/database-server.ts'
import { tempFile } from '../support/files.ts'
import { freePort } from '../support/ports.ts'
import { findProgram, startProgram } from '../support/programs.ts'

/** Adds three Galera nodes on loopback to `nodes`, each as it starts, so that the caller can close them. */
export async function startGalera(nodes: DatabaseServer[]): Promise<void> {
  const members: string[] = []
  for (let index = 0; index < 3; index++) {
    const [group, increments, snapshots] = [
      await freePort(),
      await freePort(),
      await freePort(),
    ].map((port) => `127.0.0.1:${port}`)
    const options = [
      '--wsrep-on=ON',
      '--wsrep-provider=/usr/lib/galera/libgalera_smm.so',
      `--wsrep-cluster-address=gcomm://${members.join()}`,
      `--wsrep-node-name=node${index}`,
      `--wsrep-node-address=${group}`,
      `--wsrep-sst-receive-address=${snapshots}`,
      `--wsrep-provider-options=gmcast.listen_addr=tcp://${group};ist.recv_addr=${increments};gcache.size=32M`,
      '--binlog-format=ROW',
      '--innodb-autoinc-lock-mode=2',
    ]
    nodes.push(await startDatabaseServer('mariadb', options))
    members.push(`${group}`)
  }
}

/** HAProxy on `port`, spreading its connections over those of `targets` that are alive. */
export function startHaproxy(
  mode: 'tcp' | 'http',
  port: number,
  targets: (number | string)[],
): void {
  const config = `defaults
  mode ${mode}
  timeout connect 1s
  timeout client 120s
  timeout server 120s
  retries 2
  option redispatch 1
listen balanced
  bind 127.0.0.1:${port}
  balance roundrobin
  ${mode === 'http' ? 'option httpchk GET /readyz' : ''}
  ${targets.map((target) => `server s${target} 127.0.0.1:${target} check inter 500`).join('\n  ')}
`
  const haproxy = startProgram(findProgram('haproxy'), ['-db', '-f', tempFile(config)])
  onTestFinished(async () => void (await haproxy.kill()))
}
