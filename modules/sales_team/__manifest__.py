{
    'name': "Sales Teams",
    'summary': "Salespeople, their teams and their rights",
    'category': 'Sales/Sales',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['base', 'mail'],
    'data': [
        'security/security.xml',
        'security/ir.model.access.csv',
        'data/teams.xml',
        'views/teams.xml',
    ],
}
