{
    'name': "Sales",
    'summary': "From quotations to invoices, with quotation templates",
    'category': 'Sales/Sales',
    'version': '1.0',
    'license': 'MIT',
    'application': True,
    'depends': ['sale'],
    'data': [
        'security/ir.model.access.csv',
        'views/templates.xml',
    ],
}
