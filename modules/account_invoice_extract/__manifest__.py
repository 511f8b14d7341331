{
    'name': "Vendor Bill Extraction",
    'summary': "Fills in a draft vendor bill from its PDF or its scan",
    'category': 'Accounting/Accounting',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['account', 'iap'],
    'auto_install': True,
    'data': [
        'security/ir.model.access.csv',
        'views/bills.xml',
    ],
}
