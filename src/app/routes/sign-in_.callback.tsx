import { callbackController } from '@clean-react-starter/kit/sign-in'
import { createFileRoute, notFound, redirect } from '@tanstack/react-router'

// It has no page. The sign-in page takes its place in the history, and moves on or says what has failed.
export const Route = createFileRoute('/sign-in_/callback')({
  staticData: { access: 'public' },
  async beforeLoad({ context }) {
    if (__SIGN_IN__ !== 'oidc') throw notFound()
    const takeIn = await context.scope().resolve(callbackController)
    throw redirect({ to: '/sign-in', search: { redirect: await takeIn(location.search) }, replace: true })
  },
})
