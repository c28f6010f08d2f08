import { renderersFor } from '@clean-react-starter/kit/testing'
import { createAppRouter } from '@/app/router'
import { createTestContainer } from './container'

export const { renderApp, renderUnit, renderView } = renderersFor(createTestContainer, createAppRouter)
