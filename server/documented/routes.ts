export * from '@clean-react-starter/kit/server/documented/routes.ts'
