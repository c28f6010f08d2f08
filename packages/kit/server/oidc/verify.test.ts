import { exportJWK, generateKeyPair, type KeyLike, SignJWT, UnsecuredJWT } from 'jose'
import { expect, onTestFinished, test } from 'vitest'
import { createBareApi } from '../bare-api.ts'
import { listen } from '../listen.ts'

const [own, other] = [await generateKeyPair('ES256'), await generateKeyPair('ES256')]

async function start() {
  const keys = [await exportJWK(own.publicKey)]
  const { url, close } = await listen((request) =>
    Response.json({ jwks_uri: new URL('/keys', request.url), keys }),
  )
  const api = await createBareApi({ trust: { issuer: url, audience: 'api', rolesClaim: 'groups' } })
  const claims = {
    iss: url,
    aud: 'api',
    sub: '9',
    name: 'Ada',
    groups: ['admin'],
    exp: Date.now() / 1000 + 60,
  }
  const ask = async (token: string) =>
    api.request('/api/session', { headers: { Authorization: `Bearer ${token}` } })
  const sign = (changes = {}, key: KeyLike = own.privateKey) =>
    new SignJWT({ ...claims, ...changes }).setProtectedHeader({ alg: 'ES256' }).sign(key)
  return { claims, ask, sign, close }
}

test('a token is taken only with the right signature, issuer, audience and expiry', async () => {
  const { claims, ask, sign, close } = await start()
  onTestFinished(close)
  const wrong = [
    await sign({}, other.privateKey),
    await sign({ iss: 'https://other.example' }),
    await sign({ aud: 'other' }),
    await sign({ exp: Date.now() / 1000 - 60 }),
    await sign({ exp: undefined }),
    new UnsecuredJWT(claims).encode(),
    'nonsense',
  ]

  expect(await (await ask(await sign())).json()).toMatchObject({ user: { id: '9', role: 'admin' } })
  expect((await Promise.all(wrong.map(ask))).map(({ status }) => status)).toEqual(wrong.map(() => 401))
})

test('a provider that is down is not taken for a wrong token', async () => {
  const { ask, sign, close } = await start()
  await close()
  expect((await ask(await sign())).status).toBe(503)
})
