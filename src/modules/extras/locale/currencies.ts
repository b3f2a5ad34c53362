// Intl knows how to write each currency, but not which one a country uses.

/** Most ISO 4217 codes start with their country's code. */
const NATIONAL = `AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF
  CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG HUF IDR
  ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT
  MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD
  SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VES VND VUV
  WST YER ZAR ZMW ZWG`;

/** The regions that use another's currency, or a common one. */
const SHARED = {
  AUD: 'CC CX HM KI NF NR TV',
  CHF: 'LI',
  DKK: 'FO GL',
  EUR: 'AD AT AX BE BG BL CY DE EA EE ES FI FR GF GP GR HR IC IE IT LT LU LV MC ME MF MQ MT NL PM PT RE SI SK SM TF VA XK YT',
  GBP: 'GG GS IM JE',
  ILS: 'PS',
  MAD: 'EH',
  NOK: 'BV SJ',
  NZD: 'CK NU PN TK',
  USD: 'AS BQ DG EC FM GU IO MH MP PR PW SV TC TL UM VG VI',
  XAF: 'CF CG CM GA GQ TD',
  XCD: 'AG AI DM GD KN LC MS VC',
  XCG: 'CW SX',
  XOF: 'BF BJ CI GW ML NE SN TG',
  XPF: 'NC PF WF',
};

/** Europe and its parts, by their UN M49 codes, and the two unions. */
const EUROPE = ['039', '150', '151', '154', '155', 'EU', 'EZ'];

/** The currency of the tag's region, or of its language's likeliest region. Most regions of the world have none. */
export function currencyOf(tag: string): string | undefined {
  const { region = '??' } = new Intl.Locale(tag).maximize();
  if (EUROPE.includes(region)) return 'EUR';
  return (
    NATIONAL.split(/\s+/).find((code) => code.startsWith(region)) ??
    Object.entries(SHARED).find(([, regions]) => regions.includes(region))?.[0]
  );
}
