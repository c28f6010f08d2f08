// Other names that Button has been released under. Delete this file if your code does not import it.
import { buttonAttributes, type ButtonProps } from './button'

export { Button as PlainButton, buttonAttributes, buttonVariants, spinner } from './button'
export type PlainButtonProps = Omit<ButtonProps, 'asChild'>

export function buttonLook(look: Pick<ButtonProps, 'variant' | 'size' | 'className'> = {}): {
  'data-slot': string
  className: string
} {
  return { 'data-slot': 'button', className: buttonAttributes(look).className }
}
