type Claims = Readonly<Record<string, unknown>>

interface ClaimedUser {
  readonly id: string
  readonly name: string
  readonly email: string
  readonly roles: readonly string[]
  readonly permissions: readonly string[]
}

/** The user that some sets of claims describe. Of two that have a claim, the first counts. */
export function userIn(sources: readonly Claims[], rolesClaim: string): ClaimedUser {
  // Auth0's own claims are URLs, with dots in them. Keycloak's roles are at realm_access.roles.
  const read = (claims: Claims, name: string): unknown =>
    claims[name] ?? name.split('.').reduce<unknown>((outer, key) => Reflect.get(Object(outer), key), claims)
  const all = (name: string): string[] =>
    [sources.map((claims) => read(claims, name)).find((value) => value !== undefined)]
      .flat()
      .filter((value) => typeof value === 'string')
  const [id = '', email = ''] = [all('sub')[0], all('email')[0]]

  return {
    id,
    email,
    name: all('name')[0] ?? all('preferred_username')[0] ?? (email || id),
    roles: all(rolesClaim),
    permissions: all('permissions'),
  }
}

/** What the app's schema for a user is given: every claim under its own name, and then the usual fields. */
export function userWithClaims(sources: readonly Claims[], rolesClaim: string): object {
  // Only the claim that the settings name may give a role.
  const { role: _role, ...claims }: Claims = Object.assign({}, ...sources.toReversed())
  return { ...claims, ...userIn(sources, rolesClaim) }
}

/** What an access token says, if it can be read. That only decides which buttons show: the API checks it. */
export function claimsOf(accessToken: string): Claims {
  try {
    const payload = atob(accessToken.split('.')[1]?.replaceAll('-', '+').replaceAll('_', '/') ?? '')
    return Object(
      JSON.parse(new TextDecoder().decode(Uint8Array.from(payload, (char) => char.charCodeAt(0)))),
    )
  } catch {
    return {}
  }
}
