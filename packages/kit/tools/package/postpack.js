import { unpack } from './manifest.js'

unpack('.')
