export * from '@clean-react-starter/kit/e2e/axe.ts'
