const form = document.querySelector('form')
const heading = document.querySelector('h1')
const problem = document.getElementById('problem')
const outcome = document.getElementById('outcome')
const token = new URLSearchParams(location.search).get('token') || 'missing'

async function post(path, body, accessToken) {
  const headers = { 'Content-Type': 'application/json' }
  if (accessToken) headers.Authorization = `Bearer ${accessToken}`
  const request = { method: 'POST', headers, body: JSON.stringify(body) }
  const response = await fetch(`../api/v1/${path}`, request).catch(() => undefined)
  const answer = await response?.json().catch(() => undefined)
  if (response?.ok) return answer

  const [invalid] = answer?.errors ?? []
  if (invalid) throw new Error(`The ${invalid.field.replace('_', ' ')} ${invalid.message}.`)
  throw new Error(answer?.detail ?? 'The server cannot be reached. Try again.', { cause: answer })
}

/** A user with a second factor is asked for its code, and sends the form again. */
async function signIn({ code, ...credentials }) {
  try {
    return await post('auth/login', credentials)
  } catch (error) {
    const challenge = error.cause?.challenge
    if (!challenge) throw error
    if (code) return post('auth/second-factor', { challenge, code })
    Object.assign(document.getElementById('second-factor'), { hidden: false, disabled: false })
    form.elements.code.focus()
    throw error
  }
}

const actions = {
  'verify-email': async () => (await post('auth/verify-email', { token })).message,

  'reset-password': async (fields) =>
    (await post('auth/password-reset/confirm', { ...fields, token })).message,

  'secure-account': async () => (await post('auth/secure-account', { token })).message,

  async 'accept-invitation'(fields) {
    const { access_token, refresh_token } = (await signIn(fields)).tokens
    try {
      const { name } = await post('organizations/join', { token }, access_token)
      return `You are now a member of ${name}.`
    } finally {
      await post('auth/logout', { refresh_token }).catch(() => {})
    }
  },
}

form.addEventListener('submit', async (event) => {
  event.preventDefault()
  if (form.ariaBusy === 'true') return
  form.ariaBusy = 'true'
  problem.textContent = ''
  try {
    outcome.textContent = await actions[form.dataset.page](Object.fromEntries(new FormData(form)))
    document.title = document.title.replace(heading.textContent, heading.dataset.done)
    heading.textContent = heading.dataset.done
    form.hidden = true
    document.getElementById('onward').hidden = false
    outcome.focus()
  } catch (error) {
    problem.textContent = error.message
  } finally {
    form.ariaBusy = 'false'
  }
})
