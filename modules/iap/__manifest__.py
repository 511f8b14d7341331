{
    'name': "In-App Purchases",
    'summary': "Use paid services, and charge for your own through a credit broker",
    'category': 'Tools',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['base'],
    'data': [
        'security/ir.model.access.csv',
        'security/rules.xml',
        'data/identity.xml',
        'views/accounts.xml',
    ],
}
