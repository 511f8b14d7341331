{
    'name': "Document Templates",
    'summary': "Letters and contracts for any record, put together from sections",
    'category': 'Productivity',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['mail'],
    'data': [
        'security/ir.model.access.csv',
        'security/rules.xml',
        'views/report.xml',
        'views/templates.xml',
        'views/documents.xml',
    ],
}
