import { useNavigate } from '@tanstack/react-router'
import { type CommandForm, useCommandForm } from '@/core/form'
import type { DestinationForm } from '../entities/destination-form'
import { createDestination } from '../use-cases/create-destination'

export function useNewDestinationPageController(): { readonly form: CommandForm<DestinationForm> } {
  const navigate = useNavigate()
  const form = useCommandForm(createDestination, {
    initial: { name: '', country: '', departsOn: '', price: '', description: '' },
    onDone: (_values, id) => navigate({ to: '/destinations/$id', params: { id } }),
  })
  return { form }
}
