{
    'name': "Financial Reports",
    'summary': "The balance sheet, profit and loss, tax reports, and reports of your own",
    'category': 'Accounting/Accounting',
    'version': '1.0',
    'license': 'MIT',
    'depends': ['account'],
    'auto_install': True,
    'data': [
        'data/profit_and_loss.xml',
        'data/balance_sheet.xml',
        'data/tax_report.xml',
        'reports/printed.xml',
        'views/reports.xml',
        'views/menus.xml',
    ],
}
