// The longer codes of languages and regions, which Intl does not give. Rows of a table end at `|` or a line's end.

/** ISO 639-1 and ISO 639-2. */
const languages = `
aa aar|ab abk|ae ave|af afr|ak aka|am amh|an arg|ar ara|as asm|av ava|ay aym|az aze|ba bak|be bel|bg bul|bh bih|bi bis
bm bam|bn ben|bo bod|br bre|bs bos|ca cat|ce che|ch cha|co cos|cr cre|cs ces|cu chu|cv chv|cy cym|da dan|de deu|dv div
dz dzo|ee ewe|el ell|en eng|eo epo|es spa|et est|eu eus|fa fas|ff ful|fi fin|fj fij|fo fao|fr fra|fy fry|ga gle|gd gla
gl glg|gn grn|gu guj|gv glv|ha hau|he heb|hi hin|ho hmo|hr hrv|ht hat|hu hun|hy hye|hz her|ia ina|id ind|ie ile|ig ibo
ii iii|ik ipk|io ido|is isl|it ita|iu iku|ja jpn|jv jav|ka kat|kg kon|ki kik|kj kua|kk kaz|kl kal|km khm|kn kan|ko kor
kr kau|ks kas|ku kur|kv kom|kw cor|ky kir|la lat|lb ltz|lg lug|li lim|ln lin|lo lao|lt lit|lu lub|lv lav|mg mlg|mh mah
mi mri|mk mkd|ml mal|mn mon|mr mar|ms msa|mt mlt|my mya|na nau|nb nob|nd nde|ne nep|ng ndo|nl nld|nn nno|no nor|nr nbl
nv nav|ny nya|oc oci|oj oji|om orm|or ori|os oss|pa pan|pi pli|pl pol|ps pus|pt por|qu que|rm roh|rn run|ro ron|ru rus
rw kin|sa san|sc srd|sd snd|se sme|sg sag|si sin|sk slk|sl slv|sm smo|sn sna|so som|sq sqi|sr srp|ss ssw|st sot|su sun
sv swe|sw swa|ta tam|te tel|tg tgk|th tha|ti tir|tk tuk|tl tgl|tn tsn|to ton|tr tur|ts tso|tt tat|tw twi|ty tah|ug uig
uk ukr|ur urd|uz uzb|ve ven|vi vie|vo vol|wa wln|wo wol|xh xho|yi yid|yo yor|za zha|zh zho|zu zul`;

/** ISO 3166's two and three letters. */
const regions = `
AD AND|AE ARE|AF AFG|AG ATG|AI AIA|AL ALB|AM ARM|AO AGO|AQ ATA|AR ARG|AS ASM|AT AUT|AU AUS|AW ABW|AX ALA|AZ AZE|BA BIH
BB BRB|BD BGD|BE BEL|BF BFA|BG BGR|BH BHR|BI BDI|BJ BEN|BL BLM|BM BMU|BN BRN|BO BOL|BQ BES|BR BRA|BS BHS|BT BTN|BV BVT
BW BWA|BY BLR|BZ BLZ|CA CAN|CC CCK|CD COD|CF CAF|CG COG|CH CHE|CI CIV|CK COK|CL CHL|CM CMR|CN CHN|CO COL|CR CRI|CU CUB
CV CPV|CW CUW|CX CXR|CY CYP|CZ CZE|DE DEU|DG DGA|DJ DJI|DK DNK|DM DMA|DO DOM|DZ DZA|EA XEA|EC ECU|EE EST|EG EGY|EH ESH
ER ERI|ES ESP|ET ETH|FI FIN|FJ FJI|FK FLK|FM FSM|FO FRO|FR FRA|GA GAB|GB GBR|GD GRD|GE GEO|GF GUF|GG GGY|GH GHA|GI GIB
GL GRL|GM GMB|GN GIN|GP GLP|GQ GNQ|GR GRC|GS SGS|GT GTM|GU GUM|GW GNB|GY GUY|HK HKG|HM HMD|HN HND|HR HRV|HT HTI|HU HUN
IC XIC|ID IDN|IE IRL|IL ISR|IM IMN|IN IND|IO IOT|IQ IRQ|IR IRN|IS ISL|IT ITA|JE JEY|JM JAM|JO JOR|JP JPN|KE KEN|KG KGZ
KH KHM|KI KIR|KM COM|KN KNA|KP PRK|KR KOR|KW KWT|KY CYM|KZ KAZ|LA LAO|LB LBN|LC LCA|LI LIE|LK LKA|LR LBR|LS LSO|LT LTU
LU LUX|LV LVA|LY LBY|MA MAR|MC MCO|MD MDA|ME MNE|MF MAF|MG MDG|MH MHL|MK MKD|ML MLI|MM MMR|MN MNG|MO MAC|MP MNP|MQ MTQ
MR MRT|MS MSR|MT MLT|MU MUS|MV MDV|MW MWI|MX MEX|MY MYS|MZ MOZ|NA NAM|NC NCL|NE NER|NF NFK|NG NGA|NI NIC|NL NLD|NO NOR
NP NPL|NR NRU|NU NIU|NZ NZL|OM OMN|PA PAN|PE PER|PF PYF|PG PNG|PH PHL|PK PAK|PL POL|PM SPM|PN PCN|PR PRI|PS PSE|PT PRT
PW PLW|PY PRY|QA QAT|RE REU|RO ROU|RS SRB|RU RUS|RW RWA|SA SAU|SB SLB|SC SYC|SD SDN|SE SWE|SG SGP|SH SHN|SI SVN|SJ SJM
SK SVK|SL SLE|SM SMR|SN SEN|SO SOM|SR SUR|SS SSD|ST STP|SV SLV|SX SXM|SY SYR|SZ SWZ|TC TCA|TD TCD|TF ATF|TG TGO|TH THA
TJ TJK|TK TKL|TL TLS|TM TKM|TN TUN|TO TON|TR TUR|TT TTO|TV TUV|TW TWN|TZ TZA|UA UKR|UG UGA|UM UMI|US USA|UY URY|UZ UZB
VA VAT|VC VCT|VE VEN|VG VGB|VI VIR|VN VNM|VU VUT|WF WLF|WS WSM|XK XKK|YE YEM|YT MYT|ZA ZAF|ZM ZMB|ZW ZWE`;

export const rowsOf = (table: string): string[] => table.trim().split(/[|\n]/);

/** Names are searched for in the text, so that a program with one culture does not pay to parse them all. */
export function findRow(table: string, key: string): string[] | undefined {
  return /^[\w-]+$/.test(key) ? new RegExp(`[|\n](${key} [^|\n]*)`, "i").exec(table)?.[1].split(" ") : undefined;
}

export const threeLetterLanguage = (code: string): string | undefined => findRow(languages, code)?.[1];

export const threeLetterRegion = (code: string): string | undefined => findRow(regions, code)?.[1];

function shortened(table: string, code: string): string {
  const at = code.length === 3 ? table.indexOf(` ${code}`) : -1;
  return at < 0 ? code : table.slice(at - 2, at);
}

/** Any other code is returned as it is. */
export const twoLetterLanguage = (code: string): string => shortened(languages, code);

export const twoLetterRegion = (code: string): string => shortened(regions, code);
