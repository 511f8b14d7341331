// The right values of an invoice, from a JSON file beside it or from the Factur-X (ZUGFeRD) data inside it.
import { existsSync, readFileSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import xpath from 'xpath';

/** The file has the form of invoice2data's expected results. */
function fromJson(path) {
  const [known] = [JSON.parse(readFileSync(path, 'utf8'))].flat();
  const lines = known.lines?.map((line) => line.price_subtotal ?? line.price ?? line.price_unit).filter(Boolean);
  return {
    total: known.amount,
    date: known.date,
    invoice_id: known.invoice_number,
    due_date: known.date_due,
    subtotal: known.amount_untaxed,
    global_taxes_amount: known.amount_tax,
    global_taxes: known.tax_lines?.map((tax) => tax.line_tax_percent).filter(Boolean),
    currency: known.currency,
    supplier: known.issuer,
    VAT_Number: known.vat,
    iban: known.iban,
    SWIFT_code: known.bic,
    invoice_lines: lines?.length ? lines : undefined,
  };
}

function fromXml(text) {
  const document = new DOMParser({ onError() {} }).parseFromString(text.replace(/^\ufeff/, ''), 'text/xml');
  const all = (path, test = '') => {
    const steps = path.split('/').map((name) => `*[contains(local-name(), '${name}')]`);
    return xpath.select(`//${steps.join('/')}${test}`, document).map((node) => node.textContent.trim());
  };
  const one = (path, test) => all(path, test)[0];
  const day = (path) => one(path)?.replace(/^(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3');
  const rates = all(
    'TradeSettlement/ApplicableTradeTax/ApplicablePercent',
    "[not(ancestor::*[contains(local-name(), 'LineItem')])]",
  );
  const lines = all('LineItem/TradeSettlement/MonetarySummation/LineTotalAmount').filter(Number);
  return {
    total: one('MonetarySummation/GrandTotalAmount'),
    date: day('ExchangedDocument/IssueDateTime'),
    invoice_id: one('ExchangedDocument/ID', "[local-name() = 'ID']"),
    due_date: day('PaymentTerms/DueDateDateTime'),
    subtotal: one('MonetarySummation/TaxBasisTotalAmount'),
    global_taxes_amount: one('MonetarySummation/TaxTotalAmount'),
    global_taxes: rates.some(Number) ? [...new Set(rates.map(Number).filter(Boolean))] : undefined,
    currency: one('InvoiceCurrencyCode'),
    supplier: one('SellerTradeParty/Name'),
    VAT_Number: one('SellerTradeParty/TaxRegistration/ID', "[@schemeID = 'VA']"),
    iban: one('PayeePartyCreditorFinancialAccount/IBANID'),
    SWIFT_code: one('PayeeSpecifiedCreditorFinancialInstitution/BICID'),
    invoice_lines: lines.length ? lines : undefined,
  };
}

export async function expectedOf(path) {
  const json = path.replace(/\.\w+$/, '.json');
  if (existsSync(json)) return fromJson(json);
  if (!path.endsWith('.pdf')) return undefined;
  const task = getDocument({ data: new Uint8Array(readFileSync(path)), verbosity: 0 });
  const document = await task.promise;
  const attachments = (await document.getAttachments()) ?? new Map();
  const [id, file] =
    [...attachments].find(([, { filename }]) => /(zugferd|factur-x|xrechnung).*\.xml$/i.test(filename)) ?? [];
  const content = file && (file.content ?? (await document.getAttachmentContent(id)));
  await task.destroy();
  return content && fromXml(Buffer.from(content).toString());
}
