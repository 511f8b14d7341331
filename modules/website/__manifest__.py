{
    'name': "Website",
    'summary': "Public pages, and server actions that answer HTTP requests",
    'category': 'Website',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['base'],
    'data': [
        'security/groups.xml',
        'security/ir.model.access.csv',
        'views/layout.xml',
        'data/website.xml',
        'views/settings.xml',
    ],
}
