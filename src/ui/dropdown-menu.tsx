import { Check } from 'lucide-react'
import { DropdownMenu as Menu } from 'radix-ui'
import type { ComponentProps, ReactNode, RefObject } from 'react'
import { useDirection } from './use-direction'
import { cn } from './utils'

// Radix's menu weighs about 30 kB gzipped. Use it in a page, not in the shell, which every page loads.

const itemClasses =
  'flex h-8 cursor-default items-center gap-2 rounded-sm px-2 select-none focus:outline-hidden data-disabled:opacity-50 data-highlighted:bg-accent [&_svg]:size-4'

export function DropdownMenu(props: ComponentProps<typeof Menu.Root>): ReactNode {
  // Radix does not read the page's direction by itself.
  return <Menu.Root modal={false} dir={useDirection()} {...props} />
}

export function DropdownMenuTrigger(props: ComponentProps<typeof Menu.Trigger>): ReactNode {
  return <Menu.Trigger data-slot="dropdown-menu-trigger" {...props} />
}

export function DropdownMenuContent({ className, ...props }: ComponentProps<typeof Menu.Content>): ReactNode {
  return (
    <Menu.Content
      data-slot="dropdown-menu-content"
      align="start"
      sideOffset={6}
      collisionPadding={8}
      className={cn(
        'z-50 min-w-44 animate-enter rounded-lg border bg-popover p-1 text-sm text-popover-foreground shadow-lg outline-none',
        className,
      )}
      {...props}
    />
  )
}

export function DropdownMenuItem({
  variant = 'default',
  className,
  ...props
}: ComponentProps<typeof Menu.Item> & { readonly variant?: 'default' | 'destructive' }): ReactNode {
  return (
    <Menu.Item
      data-slot="dropdown-menu-item"
      className={cn(itemClasses, variant === 'destructive' && 'text-destructive', className)}
      {...props}
    />
  )
}

/** The menu stays open, so that several can be ticked. */
export function DropdownMenuCheckboxItem({
  className,
  children,
  ...props
}: ComponentProps<typeof Menu.CheckboxItem>): ReactNode {
  return (
    <Menu.CheckboxItem
      data-slot="dropdown-menu-checkbox-item"
      className={cn(itemClasses, className)}
      onSelect={(event) => event.preventDefault()}
      {...props}
    >
      <Check className={cn('shrink-0', !props.checked && 'invisible')} />
      {children}
    </Menu.CheckboxItem>
  )
}

export function DropdownMenuLabel({ className, ...props }: ComponentProps<typeof Menu.Label>): ReactNode {
  return (
    <Menu.Label
      data-slot="dropdown-menu-label"
      className={cn('px-2 py-1.5 text-xs font-medium text-muted-foreground', className)}
      {...props}
    />
  )
}

export function DropdownMenuSeparator({
  className,
  ...props
}: ComponentProps<typeof Menu.Separator>): ReactNode {
  return (
    <Menu.Separator
      data-slot="dropdown-menu-separator"
      className={cn('-mx-1 my-1 border-t', className)}
      {...props}
    />
  )
}

export interface MenuItem {
  readonly name: string
  readonly label: string
  /** With true or false, it is a checkbox. */
  readonly checked?: boolean
  readonly disabled?: boolean
}

interface OpenMenuProps {
  readonly label: string
  readonly items: readonly MenuItem[]
  readonly button: RefObject<HTMLElement | null>
  readonly onSelect: (name: string) => void
  readonly onClose: () => void
}

/** The menu of a `MenuButton`. That button was there before this code, so the trigger here only marks its place. */
export function OpenMenu({ label, items, button, onSelect, onClose }: OpenMenuProps): ReactNode {
  const goBack = (): void => button.current?.focus()

  return (
    <DropdownMenu open onOpenChange={onClose}>
      <DropdownMenuTrigger asChild>
        <span aria-hidden className="pointer-events-none invisible absolute inset-0" />
      </DropdownMenuTrigger>
      <DropdownMenuContent
        aria-label={label}
        aria-labelledby={undefined}
        className="max-h-(--radix-dropdown-menu-content-available-height) overflow-y-auto"
        onEscapeKeyDown={() => {
          goBack()
          onClose()
        }}
        onCloseAutoFocus={(event) => event.preventDefault()}
        // The button's own click closes it.
        onInteractOutside={(event) =>
          event.target instanceof Node && button.current?.contains(event.target) && event.preventDefault()
        }
      >
        {items.map(({ name, label: text, checked, disabled }) =>
          checked === undefined ? (
            <DropdownMenuItem
              key={name}
              disabled={disabled}
              onSelect={() => {
                goBack()
                onSelect(name)
              }}
            >
              {text}
            </DropdownMenuItem>
          ) : (
            <DropdownMenuCheckboxItem
              key={name}
              {...{ checked, disabled }}
              onCheckedChange={() => onSelect(name)}
            >
              {text}
            </DropdownMenuCheckboxItem>
          ),
        )}
      </DropdownMenuContent>
    </DropdownMenu>
  )
}
