export { Sections } from '@clean-react-starter/kit/runtime'
