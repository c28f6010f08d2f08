export * from '@clean-react-starter/kit/server/resource.ts'
