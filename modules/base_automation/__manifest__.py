{
    'name': "Automation Rules",
    'summary': "Runs server actions when records change, when a time comes, or when a webhook is called",
    'category': 'Productivity',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['base', 'mail'],
    'data': [
        'security/ir.model.access.csv',
        'data/cron.xml',
        'views/rules.xml',
    ],
}
