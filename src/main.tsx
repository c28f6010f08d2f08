import { startApp } from '@clean-react-starter/kit/runtime'
import { createAppContainer } from './app/container'
import { createAppRouter } from './app/router'
import { ConfigErrorPage } from './app/shell/config-error-page'

startApp({ createContainer: createAppContainer, createRouter: createAppRouter, ConfigErrorPage })
