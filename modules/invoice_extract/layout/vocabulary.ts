// What invoices call things, in English, French, German and Dutch. Each entry is a regular expression in lower case, in
// which a space stands for any punctuation or none, and an accented letter also for what OCR makes of it.

const NO = '(?:number|num|nbr|no|nr|n°|nº|n(?= \\d)|#|id|numéro|nummer|code|ref|reference)';
const VAT = '(?:vat|tax(?:es)?|gst|hst|t v a|mwst|ust|mehrwertsteuer|umsatzsteuer|steuern?|b t w|belasting(?:en)?)';
const WITHOUT =
  '(?:excl|ex|exc|excluding|exclusive(?: of)?|exclusief|exkl|exklusive|before|without|ohne|vor|zonder|hors)';
const WITH = '(?:incl|inc|including|inclusive(?: of)?|inclusief|inkl|inklusive|after|with|mit|met)';
const SUM =
  '(?:total|total (?:amount|price|cost|due|à payer)|amount|amount due|invoice total|totaal te betalen|te betalen|montant|montant total|prix total|summe|betrag|gesamt(?:betrag|summe|preis)?' +
  '|rechnungs(?:betrag|summe)|endbetrag|totaa?l(?: bedrag| prijs)?|bedrag|factuurbedrag)';
const UNIT = '(?:(?:in|en) )?(?:eur|euros?|usd|gbp|chf|€|\\$|£)?';
const BILL = '(?:invoice|inv|tax invoice|facture|fact|[a-z]*rechnungs?|rechn|re|rg|[a-z]*factuur|faktura)';
const PAPER =
  '(?:bill|receipt|document|doc|statement|credit (?:note|memo)|avoir|note de crédit|pièce|reçu|ticket|beleg|dokument' +
  '|gutschrifts?|quittungs?|credit (?:nota|factuur)|nota|bon|declaratie)';
const EARLIER_BILL = "(?:(?:original|previous|related) invoice|facture (?:liée|associée|d'origine|précédente))";
const PARTY =
  '(?:customer|client|cust|account|acct|acc|a/c|member|user|vendor|supplier|company|guest|abonné|compte|fournisseur' +
  '|kunden?|kd|konto|kto|mitglieds|lieferanten|debitoren|klant|klanten|debiteur|debiteuren|relatie|rekening|lid)';
const DEAL =
  '(?:order|purchase order|sales order|p o|s o|quote|quotation|contract|project|job|booking|reservation|delivery' +
  '|shipment|shipping|tracking|transaction|payment|policy|commande|bon de commande|devis|contrat|livraison|bl|paiement' +
  '|bestell(?:ungs?)?|auftrags?|angebots?|vertrags?|liefer(?:schein|ungs?)?|buchungs?|mandats?|bestelling|opdracht' +
  '|offerte|pakbon|lever(?:ings?)?|aflever|verzend|betaal)';

export const VOCABULARY = {
  invoiceNumber: [
    `${BILL} ${NO}(?: #)?`,
    `${NO} (?:de |de la |of |der |van )?${BILL}`,
    `${BILL} (?:serial|/ bill) ${NO}`,
  ],
  documentNumber: [`${PAPER} ${NO}(?: ${NO})?`, `${NO} (?:de |du |d')?${PAPER}`],
  title: [
    '(?:tax |commercial |sales |vat |pro forma )?invoice|facture|[a-z]*rechnung|rechnungskorrektur|[a-z]*factuur',
    'credit (?:note|memo|nota)|avoir|note de crédit|gutschrift|receipt|quittung|nota',
  ],
  anyNumber: [
    'number|no|nr|n°|nº|#|numéro|nummer|(?:our |notre |unser[e]? |onze? )?(?:ref|référence|referenz|referentie|kenmerk)',
  ],
  dealNumber: [`${DEAL} ${NO}`, `${NO} (?:de |du |d'|of )?${DEAL}`, 'order|purchase order|commande|bestellung|auftrag'],
  otherNumber: [
    `${PARTY} ${NO}`,
    `${NO} (?:de |du |d'|of )?(?:${PARTY}|ligne|série|téléphone)`,
    `(?:serial|item|part|product|article|art|artikel|serien?|phone|tel|room|registration|reg|routing|sort|zip|check) ${NO}`,
    '(?:your|votre|vos|ihre?|uw) (?:ref|référence|referenz|zeichen|referentie|kenmerk|order)',
    'tel|téléphone|phone|telefon|telefoon|mobile?|fax|siret|siren|rcs|ape|naf|kvk|hrb|blz|gln|abn|pan|cin|page|seite|pagina',
    `(?:${NO} de )?${EARLIER_BILL}(?: ${NO})?|steuer ${NO}|p o box|postbus`,
  ],
  vatNumber: [
    `(?:${VAT}|umsatzsteuer) (?:reg|registration|ident|identification|identifikations|identificatie|id)? ${NO}(?: ${NO})?`,
    `${NO} (?:de |d'identification |id )?t v a(?: intra (?:com|communautaire)?)?`,
    't v a intra (?:com|communautaire)?|vat reg(?:istration)?|uid(?: nr| nummer)?|gstin|vat / tin|tin|ein|ondernemingsnummer',
  ],
  invoiceDate: [
    `(?:${BILL}|${PAPER}|billing|issue|ausstellungs|uitgifte) (?:date|datum|dt)|issued(?: on| at| date)?|tax (?:point|date)`,
    "date (?:of |de |de la |d'|du )?(?:invoice|issue|issued|facture|facturation|émission|document|avoir)",
    'datum (?:der |van )?(?:rechnung|factuur|uitgifte)|(?:émise?|établie?|facturée?|fait) le|ausgestellt am|invoiced on',
  ],
  anyDate: ['date|dated|datum|created(?: on)?|date paid'],
  dueDate: [
    '(?:invoice |payment )?due (?:date|on|by)|date due|payment due(?: by| on)?|due|(?:pay|payable) (?:by|before|until|on)',
    "(?:date )?(?:d'|de l')?échéance|date limite(?: de (?:paiement|règlement))?|date de (?:règlement|paiement|prélèvement)",
    "(?:à (?:payer|régler)|payable|prélevée?|règlement) (?:avant|pour|au plus tard|jusqu'au|à partir du)? (?:le)?",
    'fällig(?: am| bis| zum)?|fälligkeit(?:sdatum|stermin|stag)?|zahlbar bis|zahlungs(?:ziel|termin|frist)|bis (?:zum|spätestens)',
    '(?:netto|ohne abzug) bis|verval (?:datum|dag)|vervalt op|(?:te )?(?:betalen|voldoen) (?:vóór|uiterlijk)|uiterlijk',
    'uiterste betaal(?:datum|dag)|betaaldatum|betalingstermijn',
  ],
  otherDate: [
    `(?:${DEAL}|ship|service|supply|start|end|print|birth|arrival|departure|next billing|leistungs|geburts|druck) (?:date|datum)`,
    `date (?:of |de |du |de la )?(?:${DEAL}|supply|service|birth|naissance|prestation|début|fin|shipped)`,
    '(?:billing |service )?period|période|[a-z]*zeitraum|check (?:in|out)|valid (?:until|till)|(?:bestellung|lieferung) vom',
    `prochaine facture|skonto|date de (?:la )?${EARLIER_BILL}|${EARLIER_BILL} date`,
  ],
  grossTotal: [
    `${SUM} ${UNIT} (?:${WITH} (?:\\d[\\d.,]* % )?${VAT}|t t c|tvac|toutes taxes comprises|brutto|gross)(?: ${WITH} ${VAT})?`,
    'grand total|gross (?:total|amount|worth|price)|invoice (?:total|amount|value)|total (?:for this |of )?invoice(?: amount| value)?',
    'total (?:général|facture|de la facture)|montant (?:de la facture|facturé)|t t c|brutto (?:betrag|summe)?',
    'rechnungs(?:end)?(?:betrag|summe)|end(?:betrag|summe)|gesamt(?:betrag|summe)|factuur (?:bedrag|totaal)|totaal factuur(?:bedrag)?',
    'eindtotaal|totaal bedrag',
  ],
  anyTotal: ['total|total (?:amount|price|charges?|cost|paid)|montant total|summe|gesamt|gesamtpreis|totaal'],
  amountDue: [
    '(?:total )?(?:amount|balance|total|payment) (?:now )?(?:due|payable|to pay|owed|owing)|balance|to pay|please pay',
    '(?:net|total|montant|somme|solde|reste)(?: t t c)? (?:à (?:payer|régler)|dû)|à payer|montant (?:prélevé|du prélèvement)',
    'zahl(?:ungs)?betrag|zu zahlen(?:der betrag)?|(?:offener|fälliger) betrag|(?:totaal |nog )?te (?:betalen|voldoen)(?: bedrag)?',
  ],
  netTotal: [
    `(?:${SUM}|sub totaa?l|sous total|zwischensumme) ${UNIT} (?:${WITHOUT} ${VAT}|h t|htva|netto|net)(?: ${WITHOUT} ${VAT})?`,
    `net (?:total|amount|value|worth|price|h t)|untaxed amount|taxable (?:amount|value)|netto (?:betrag|summe|gesamt|bedrag|totaal)?`,
    `${WITHOUT} ${VAT}|base (?:h t|imposable)|steuerbasis(?:betrag)?|grondslag`,
  ],
  subtotal: ['sub totaa?l|sous total|zwischensumme|warenwert|tussentotaal'],
  taxTotal: [
    `(?:total|totaal|summe|gesamt|montant total) (?:de la |des |de |of )?${VAT}(?: amount| bedrag)?`,
    `${VAT} (?:total|totaal|gesamt|summe)|steuerbetrag gesamt`,
  ],
  tax: [
    `(?:sales |montant (?:de la |de )?)?${VAT}(?: amount| betrag| bedrag| satz| tarief)?|[csi]gst|pst|qst|cst|tps|tvq|[a-z]+steuer`,
  ],
  withTax: [`${WITH} ${VAT}`],
  earlierDebt: [
    '(?:previous|prior|opening|last)(?: unpaid)? (?:balance|bill)|balance (?:brought )?forward|(?:ancien solde|solde (?:précédent|antérieur))',
    'saldovortrag|(?:offene|ausstehende) (?:posten|forderung(?:en)?)|(?:vorig|openstaand) saldo',
  ],
  otherAmount: [
    '(?:amount )?paid|deposit|prepaid|capital',
    '(?:total )?(?:discount|savings?|weight|qty|quantity|hours|items|shipping|remise|rabatt|korting|gewicht|poids)|freight|(?:line|discount) total',
    'acompte|déjà (?:payé|réglé)|frais de port|indemnité|anzahlung(?:en)?|bereits (?:be|ge)zahlt|versand(?:kosten)?|übertrag',
    '[a-z]*kapital|reeds betaald|aanbetaling|verzendkosten|cash|change|tendered',
  ],
  buyer: [
    '(?:bill|billed|invoice|invoiced|ship|shipped|sold|deliver|issued) (?:to|for)|(?:billing|shipping|delivery|invoice) (?:address|information)',
    'customer(?: name| details| information)?|client|buyer|recipient|attn|to(?=:)|factur(?:é|er|e) à|adress(?:é à|e de (?:facturation|livraison))',
    'destinataire|acheteur|(?:rechnungs|waren|leistungs)?empfänger|(?:rechnungs|liefer)(?:adresse|anschrift)|käufer|kunde',
    'rechnung an|(?:factuur|aflever)adres|factuur aan|aan(?=:)|klant|t a v|(?:your|votre|ihre|uw)(?= (?:vat|n°|tva|ust|uid|btw))',
  ],
  seller: [
    '(?:bill |invoice )?from(?=:|\\t|$)|sold by|seller|vendor|supplier|(?:service )?provider|issued by|remit to|payable to',
    'vendeur|vendu par|fournisseur|émetteur|verkäufer|lieferant(?=:|\\t|$)|rechnungs(?:er)?steller|leverancier|verkoper',
    "(?:van|von|de)(?=:)|t n v|ten name van|kontoinhaber|titulaire(?: du compte)?|à l'ordre de|in favou?r of|account holder|beneficiary|bénéficiaire",
  ],
  bic: ['(?:code )?(?:bic|swift)(?: /? (?:bic|swift))?(?: code)?'],
} as const;

export type LabelKind = keyof typeof VOCABULARY;

/** The headings of the columns of an invoice's lines. */
export const HEADINGS = {
  description: [
    'description|item|items|product|products|service|services|details|title|particulars|activity|désignation|libellé|article',
    'produit|prestation|[a-z]*bezeichnung|[a-z]*beschreibung|artikel|produkt|[a-z]*leistung|[a-z]*omschrijving|[a-z]*beschrijving',
  ],
  product: [`(?:item|product|part|art|article|artikel) ${NO}|sku|code|ref|référence|gtin|ean`],
  quantity: ['quantity|qty|hours|hrs|units|quantité|qté|qt|nombre|menge|anzahl|anz|stück|aantal|hoeveelheid|uren'],
  unit: ['unit|uom|um|unité|einheit|eenheid'],
  unit_price: [
    'unit (?:price|cost)|price|rate|each|prix(?: unitaire)?|p u|unitaire|tarif|[a-z]*preis|[a-z]*prijs|prijs per stuk|tarief',
  ],
  discount: ['discount|disc|remise|rem|rabatt|korting'],
  taxes: [`${VAT}(?: rate| satz| tarief| amount| betrag| bedrag)?|taux`],
  subtotal: [
    `(?:(?:line|net|sub) )?(?:amount|total)(?: price)?|montant|(?:prix )?total|prix h t|[a-z]*betrag|[a-z]*summe|[a-z]*wert`,
    `gesamt(?:preis)?|[a-z]*bedrag|(?:sub)?totaal(?: prijs)?|prijs (?:${WITH}|${WITHOUT}) btw`,
  ],
} as const;

export const CURRENCY_CODES =
  'EUR|USD|GBP|CHF|CAD|AUD|NZD|INR|JPY|CNY|HKD|SGD|SEK|NOK|DKK|PLN|CZK|HUF|RON|BGN|TRY|ZAR|AED|SAR|MAD|TND|XOF|XAF|XPF' +
  '|BRL|MXN|MYR|IDR|THB|PHP|KRW|ILS|NGN|KES|PKR';

export const MONTHS = [
  'january|janvier|januar|januari|jänner|janv|jan',
  'february|février|februar|februari|févr|fév|febr|feb',
  'march|mars|märz|maart|mär|mar|mrz|mrt',
  'april|avril|apr|avr',
  'may|mai|mei',
  'june|juin|juni|jun',
  'july|juillet|juli|juil|jul',
  'august|août|augustus|aug',
  'september|septembre|sept|sep',
  'october|octobre|oktober|oct|okt',
  'november|novembre|nov',
  'december|décembre|dezember|déc|dez',
];

const MISREADINGS: Record<string, string> = {
  ä: '(?:ae|[a-z]|ii)',
  ö: '(?:oe|[od6])',
  ü: '(?:ue|[ui]i?)',
  é: '[e6]',
  è: '[e6]',
  à: '[a4]',
  û: '[uid]',
  ç: '[cg]',
  ó: '[o6]',
  "'": "['’` ]? ?",
  '°': '[°*"o]',
};

/** The source of a pattern that finds an entry in plain text. */
export function patternOf(entry: string): string {
  return entry.replace(/\(\?= |./g, (part) => {
    if (part === '(?= ') return '(?= ?';
    return part === ' ' ? '[ .:()-]{0,3}' : (MISREADINGS[part] ?? part);
  });
}
