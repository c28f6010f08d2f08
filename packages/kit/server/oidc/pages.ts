import { html, raw } from 'hono/html'

// The provider's own pages would ask another host for fonts.

const styles = `
  :root { color-scheme: light dark }
  code { white-space: nowrap }
  body { font: 16px/1.5 system-ui; max-width: 22rem; margin: 12vh auto; padding: 0 1rem }
  label, input { display: block; width: 100%; box-sizing: border-box }
  input, button { font: inherit; padding: .4rem .7rem; margin-block: .2rem 1rem }
  [role=alert] { color: light-dark(#c0262d, #ff9a9a) }`

async function page(title: string, content: ReturnType<typeof html>): Promise<string> {
  const whole = await html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <link rel="icon" href="data:," />
      <title>${title}</title>
      ${raw(`<style>${styles}</style>`)}
      <main>
        <h1>${title}</h1>
        ${content}
      </main>
    </html>`
  return whole.toString()
}

export function signInPage(wasWrong: boolean): Promise<string> {
  return page(
    'Example provider',
    html`<form method="post">
        <label>Email <input name="email" type="email" autocomplete="username" /></label>
        <label>Password <input name="password" type="password" autocomplete="current-password" /></label>
        ${wasWrong ? html`<p role="alert">The email or the password is wrong.</p>` : ''}
        <button>Sign in</button>
        <button name="cancel" value="yes" formnovalidate>Cancel</button>
      </form>
      <p>admin@example.com and member@example.com both use <code>demo-password</code></p>`,
  )
}

/** `form` is the provider's, with the id that the button names. */
export function signOutPage(form: string): Promise<string> {
  return page(
    'Sign out?',
    html`${raw(form)}<button form="op.logoutForm" name="logout" value="yes">Yes, sign out</button>`,
  )
}

export function messagePage(title: string, message: string): Promise<string> {
  return page(title, html`<p>${message}</p>`)
}
