{
    'name': "Workshop",
    'summary': "Lends tools to members. It shows what a trusted module can do.",
    'version': '1.0',
    'license': 'MIT',
    'application': True,
    'depends': ['base'],
    'data': [
        'security/ir.model.access.csv',
        'data/sequences.xml',
        'views/tools.xml',
        'views/loans.xml',
        'views/members.xml',
        'views/reports.xml',
        'views/menus.xml',
    ],
    'demo': ['demo/workshop.xml'],
}
