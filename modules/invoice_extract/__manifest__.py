{
    'name': "Invoice Extraction",
    'summary': "A paid service that reads the amounts, dates and parties of an invoice",
    'category': 'Tools',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['iap', 'iap_broker'],
    'data': [
        'security/ir.model.access.csv',
        'data/service.xml',
        'views/documents.xml',
    ],
}
