{
    'name': "Coal Roller Service",
    'depends': ['iap'],
    'data': ['no-credit.xml'],
}
