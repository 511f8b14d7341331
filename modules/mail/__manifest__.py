{
    'name': "Mail",
    'summary': "Messages, followers and activities on records, mail templates, and an outbox",
    'category': 'Productivity',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['base'],
    'data': [
        'security/groups.xml',
        'security/ir.model.access.csv',
        'security/rules.xml',
        'data/subtypes.xml',
        'data/activity_types.xml',
    ],
}
