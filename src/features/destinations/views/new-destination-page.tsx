import type { ReactNode } from 'react'
import { useText } from '@/core'
import { Card } from '@/ui/card'
import { DayInput } from '@/ui/day-input'
import { Field } from '@/ui/field'
import { Form } from '@/ui/form'
import { Input } from '@/ui/input'
import { Page } from '@/ui/page'
import { Textarea } from '@/ui/textarea'
import { useNewDestinationPageController } from './new-destination-page.controller'

export function NewDestinationPage(): ReactNode {
  const { t } = useText()
  const { form } = useNewDestinationPageController()

  return (
    <Page title={t('New destination')} className="mx-auto max-w-xl">
      <Card className="px-5">
        <Form form={form} submitLabel={t('Create destination')}>
          <div className="grid gap-5 sm:grid-cols-2">
            <Field label={t('Name')} error={form.errors.name}>
              <Input autoComplete="off" {...form.register('name')} />
            </Field>
            <Field label={t('Country')} error={form.errors.country}>
              <Input {...form.register('country')} />
            </Field>
            <Field label={t('Departure date')} error={form.errors.departsOn}>
              <DayInput {...form.controlled('departsOn')} />
            </Field>
            <Field label={t('Price')} hint={t('In euros.')} error={form.errors.price}>
              <Input inputMode="decimal" {...form.register('price')} />
            </Field>
          </div>
          <Field label={t('Description')} hint={t('Optional.')} error={form.errors.description}>
            <Textarea {...form.register('description')} />
          </Field>
        </Form>
      </Card>
    </Page>
  )
}
