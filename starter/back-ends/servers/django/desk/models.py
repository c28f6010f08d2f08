"""The manual's help desk, with as many tickets and comments as TICKETS says, documents that hold a file, and notes with no id."""
import os, threading, uuid
from datetime import date, timedelta
from django.db import connection, models
from django_filters.rest_framework import DjangoFilterBackend
from rest_framework import filters, pagination, serializers, viewsets

filtering = os.environ.get('FILTERS', 'all')


class Record(models.Model):
    class Meta:
        abstract = True
        ordering = ['id']


class Customer(Record):
    name = models.CharField(max_length=200)
    email = models.EmailField()
    phone = models.CharField(max_length=200, blank=True)


class Label(Record):
    name = models.CharField(max_length=200)


class Ticket(Record):
    title = models.CharField(max_length=200)
    body = models.TextField()
    status = models.CharField(max_length=20, choices=[(name, name) for name in ['open', 'pending', 'closed']], db_index=True)
    customer = models.ForeignKey(Customer, models.CASCADE)
    tags = models.JSONField(default=list)
    due_on = models.DateField(null=True, blank=True)
    attachment = models.FileField(null=True, blank=True)
    labels = models.ManyToManyField(Label, blank=True)
    cost = models.DecimalField(max_digits=12, decimal_places=3, null=True, blank=True)
    urgent = models.BooleanField(default=False)
    seen_at = models.DateTimeField(null=True, blank=True)


class Comment(Record):
    ticket = models.ForeignKey(Ticket, models.CASCADE)
    body = models.TextField()


class Document(Record):
    title = models.CharField(max_length=200)
    scan = models.FileField(null=True, blank=True)


class Note(models.Model):
    uuid = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    name = models.CharField(max_length=200)


class Pages({'numbers': pagination.PageNumberPagination, 'offset': pagination.LimitOffsetPagination, 'cursor': pagination.CursorPagination}[os.environ.get('PAGING', 'numbers')]):
    page_size = default_limit = max_limit = 20
    page_size_query_param = 'size'
    ordering = 'id'


class View(viewsets.ModelViewSet):
    turn = threading.Lock()

    def perform_update(self, serializer):
        # SQLite fails a transaction that has read, if another one writes meanwhile.
        with self.turn:
            serializer.save()

    perform_create = perform_update


def view_of(model, search, lookups, **fields):
    meta = type('Meta', (), {'model': model, 'fields': '__all__'})
    return type(f'{model.__name__}ViewSet', (View,), {
        'queryset': model.objects.prefetch_related(*(field.name for field in model._meta.many_to_many)),
        'serializer_class': type(f'{model.__name__}Serializer', (serializers.ModelSerializer,), {'Meta': meta, **fields}),
        'pagination_class': Pages,
        'filter_backends': [DjangoFilterBackend, filters.SearchFilter, filters.OrderingFilter] if filtering == 'all' else [],
        'filterset_fields': {model._meta.pk.name: ['in'], **lookups},
        'search_fields': [search],
        'ordering': 'pk',
    })


def serve(router):
    count = int(os.environ['TICKETS'])
    with connection.schema_editor() as editor:
        for model in [Customer, Label, Ticket, Comment, Document, Note]:
            editor.create_model(model)
    Customer.objects.bulk_create(Customer(name=f'Customer {i:03}', email=f'customer{i}@example.com') for i in range(1, 501))
    Label.objects.bulk_create(Label(name=f'Label {i}') for i in range(1, 6))
    # The first tickets are all open, so that a first page alone cannot show whether a filter was honoured.
    Ticket.objects.bulk_create(
        Ticket(title=f'Ticket {i:05}', body='It does not work.', status='open' if i <= 20 else ['open', 'pending', 'closed'][i % 3],
               customer_id=i * 37 % 500 + 1, due_on=date(2027, 1, 1) + timedelta(i % 365) if i % 4 else None)
        for i in range(1, count + 1))
    Ticket.objects.filter(id=count).update(status='archived')
    Comment.objects.bulk_create(Comment(ticket_id=(i + 1) // 2, body=f'Comment {i:05}') for i in range(1, count + 1))

    router.register('customers', view_of(Customer, 'name', {}))
    router.register('tickets', view_of(
        Ticket, 'title', {'status': ['exact', 'in'], 'customer': ['exact', 'in'], 'labels': ['exact'], 'due_on': ['gte', 'lte']},
        tags=serializers.ListField(child=serializers.CharField(), required=False)))
    router.register('labels', view_of(Label, 'name', {}))
    router.register('comments', view_of(Comment, 'body', {'ticket': ['exact']}))
    router.register('documents', view_of(Document, 'title', {}))
    router.register('notes', view_of(Note, 'name', {}))
