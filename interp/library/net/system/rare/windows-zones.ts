// Which IANA zones each of Windows's stands for. Intl does not tell, so these are the answers of .NET 10's
// TimeZoneInfo.TryConvertIanaIdToWindowsId and its reverse, which come from the Unicode CLDR.

/** The first zone is the usual one. After a colon comes a region that has this zone instead. */
const table = `
AUS Central Standard Time = Australia/Darwin Australia/North
AUS Eastern Standard Time = Australia/Sydney Australia/ACT Australia/Canberra Australia/Melbourne Australia/NSW
  Australia/Victoria
Afghanistan Standard Time = Asia/Kabul
Alaskan Standard Time = America/Anchorage America/Juneau America/Metlakatla America/Nome America/Sitka America/Yakutat
  US/Alaska
Aleutian Standard Time = America/Adak America/Atka US/Aleutian
Altai Standard Time = Asia/Barnaul
Arab Standard Time = Asia/Riyadh Asia/Aden:YE Asia/Bahrain:BH Asia/Kuwait:KW Asia/Qatar:QA
Arabian Standard Time = Asia/Dubai Asia/Muscat:OM Etc/GMT-4:ZZ
Arabic Standard Time = Asia/Baghdad
Argentina Standard Time = America/Buenos_Aires America/Argentina/Buenos_Aires America/Argentina/Catamarca
  America/Argentina/ComodRivadavia America/Argentina/Cordoba America/Argentina/Jujuy America/Argentina/La_Rioja
  America/Argentina/Mendoza America/Argentina/Rio_Gallegos America/Argentina/Salta America/Argentina/San_Juan
  America/Argentina/San_Luis America/Argentina/Tucuman America/Argentina/Ushuaia America/Catamarca America/Cordoba
  America/Jujuy America/Mendoza America/Rosario
Astrakhan Standard Time = Europe/Astrakhan Europe/Ulyanovsk
Atlantic Standard Time = America/Halifax America/Glace_Bay America/Goose_Bay America/Moncton America/Thule:GL
  Atlantic/Bermuda:BM Canada/Atlantic
Aus Central W. Standard Time = Australia/Eucla
Azerbaijan Standard Time = Asia/Baku
Azores Standard Time = Atlantic/Azores America/Scoresbysund:GL
Bahia Standard Time = America/Bahia
Bangladesh Standard Time = Asia/Dhaka Asia/Dacca Asia/Thimbu Asia/Thimphu:BT
Belarus Standard Time = Europe/Minsk
Bougainville Standard Time = Pacific/Bougainville
Canada Central Standard Time = America/Regina America/Swift_Current Canada/Saskatchewan
Cape Verde Standard Time = Atlantic/Cape_Verde Etc/GMT+1:ZZ
Caucasus Standard Time = Asia/Yerevan
Cen. Australia Standard Time = Australia/Adelaide Australia/Broken_Hill Australia/South Australia/Yancowinna
Central America Standard Time = America/Guatemala America/Belize:BZ America/Costa_Rica:CR America/El_Salvador:SV
  America/Managua:NI America/Tegucigalpa:HN Etc/GMT+6:ZZ Pacific/Galapagos:EC
Central Asia Standard Time = Asia/Almaty Antarctica/Vostok:AQ Asia/Bishkek:KG Asia/Kashgar Asia/Qostanay
  Asia/Urumqi:CN Etc/GMT-6:ZZ Indian/Chagos:IO
Central Brazilian Standard Time = America/Cuiaba America/Campo_Grande
Central Europe Standard Time = Europe/Budapest Europe/Belgrade:RS Europe/Bratislava:SK Europe/Ljubljana:SI
  Europe/Podgorica:ME Europe/Prague:CZ Europe/Tirane:AL
Central European Standard Time = Europe/Warsaw Europe/Sarajevo:BA Europe/Skopje:MK Europe/Zagreb:HR Poland
Central Pacific Standard Time = Pacific/Guadalcanal Antarctica/Casey:AQ Etc/GMT-11:ZZ Pacific/Efate:VU Pacific/Kosrae
  Pacific/Noumea:NC Pacific/Pohnpei Pacific/Ponape:FM
Central Standard Time = America/Chicago America/Indiana/Knox America/Indiana/Tell_City America/Knox_IN
  America/Matamoros:MX America/Menominee America/North_Dakota/Beulah America/North_Dakota/Center
  America/North_Dakota/New_Salem America/Rainy_River America/Rankin_Inlet America/Resolute America/Winnipeg:CA
  CST6CDT:ZZ Canada/Central US/Central US/Indiana-Starke
Central Standard Time (Mexico) = America/Mexico_City America/Bahia_Banderas America/Merida America/Monterrey
  Mexico/General
Chatham Islands Standard Time = Pacific/Chatham NZ-CHAT
China Standard Time = Asia/Shanghai Asia/Chongqing Asia/Chungking Asia/Harbin Asia/Hong_Kong:HK Asia/Macao
  Asia/Macau:MO Hongkong PRC
Cuba Standard Time = America/Havana Cuba
Dateline Standard Time = Etc/GMT+12
E. Africa Standard Time = Africa/Nairobi Africa/Addis_Ababa:ET Africa/Asmara Africa/Asmera:ER Africa/Dar_es_Salaam:TZ
  Africa/Djibouti:DJ Africa/Kampala:UG Africa/Mogadishu:SO Antarctica/Syowa:AQ Etc/GMT-3:ZZ Indian/Antananarivo:MG
  Indian/Comoro:KM Indian/Mayotte:YT
E. Australia Standard Time = Australia/Brisbane Australia/Lindeman Australia/Queensland
E. Europe Standard Time = Europe/Chisinau Europe/Tiraspol
E. South America Standard Time = America/Sao_Paulo Brazil/East
Easter Island Standard Time = Pacific/Easter Chile/EasterIsland
Eastern Standard Time = America/New_York America/Detroit America/Indiana/Petersburg America/Indiana/Vincennes
  America/Indiana/Winamac America/Iqaluit America/Kentucky/Louisville America/Kentucky/Monticello America/Louisville
  America/Montreal America/Nassau:BS America/Nipigon America/Pangnirtung America/Thunder_Bay America/Toronto:CA
  Canada/Eastern EST5EDT:ZZ US/Eastern US/Michigan
Eastern Standard Time (Mexico) = America/Cancun
Egypt Standard Time = Africa/Cairo Egypt
Ekaterinburg Standard Time = Asia/Yekaterinburg
FLE Standard Time = Europe/Kiev Europe/Helsinki:FI Europe/Kyiv Europe/Mariehamn:AX Europe/Riga:LV Europe/Sofia:BG
  Europe/Tallinn:EE Europe/Uzhgorod Europe/Vilnius:LT Europe/Zaporozhye
Fiji Standard Time = Pacific/Fiji
GMT Standard Time = Europe/London Atlantic/Canary:ES Atlantic/Faeroe:FO Atlantic/Faroe Atlantic/Madeira Eire
  Europe/Belfast Europe/Dublin:IE Europe/Guernsey:GG Europe/Isle_of_Man:IM Europe/Jersey:JE Europe/Lisbon:PT GB
  GB-Eire Portugal
GTB Standard Time = Europe/Bucharest Asia/Famagusta Asia/Nicosia:CY Europe/Athens:GR Europe/Nicosia
Georgian Standard Time = Asia/Tbilisi
Greenland Standard Time = America/Godthab America/Nuuk
Greenwich Standard Time = Atlantic/Reykjavik Africa/Abidjan:CI Africa/Accra:GH Africa/Bamako:ML Africa/Banjul:GM
  Africa/Bissau:GW Africa/Conakry:GN Africa/Dakar:SN Africa/Freetown:SL Africa/Lome:TG Africa/Monrovia:LR
  Africa/Nouakchott:MR Africa/Ouagadougou:BF Africa/Timbuktu America/Danmarkshavn:GL Atlantic/St_Helena:SH Iceland
Haiti Standard Time = America/Port-au-Prince
Hawaiian Standard Time = Pacific/Honolulu Etc/GMT+10:ZZ HST Pacific/Johnston:UM Pacific/Rarotonga:CK Pacific/Tahiti:PF
  US/Hawaii
India Standard Time = Asia/Calcutta Asia/Kolkata
Iran Standard Time = Asia/Tehran Iran
Israel Standard Time = Asia/Jerusalem Asia/Tel_Aviv Israel
Jordan Standard Time = Asia/Amman
Kaliningrad Standard Time = Europe/Kaliningrad
Korea Standard Time = Asia/Seoul ROK
Libya Standard Time = Africa/Tripoli Libya
Line Islands Standard Time = Pacific/Kiritimati Etc/GMT-14:ZZ
Lord Howe Standard Time = Australia/Lord_Howe Australia/LHI
Magadan Standard Time = Asia/Magadan
Magallanes Standard Time = America/Punta_Arenas
Marquesas Standard Time = Pacific/Marquesas
Mauritius Standard Time = Indian/Mauritius Indian/Mahe:SC Indian/Reunion:RE
Middle East Standard Time = Asia/Beirut
Montevideo Standard Time = America/Montevideo
Morocco Standard Time = Africa/Casablanca Africa/El_Aaiun:EH
Mountain Standard Time = America/Denver America/Boise America/Cambridge_Bay America/Edmonton:CA America/Inuvik
  America/Ojinaga:MX America/Shiprock America/Yellowknife Canada/Mountain MST7MDT:ZZ Navajo US/Mountain
Mountain Standard Time (Mexico) = America/Chihuahua America/Mazatlan Mexico/BajaSur
Myanmar Standard Time = Asia/Rangoon Asia/Yangon Indian/Cocos:CC
N. Central Asia Standard Time = Asia/Novosibirsk
Namibia Standard Time = Africa/Windhoek
Nepal Standard Time = Asia/Katmandu Asia/Kathmandu
New Zealand Standard Time = Pacific/Auckland Antarctica/McMurdo:AQ Antarctica/South_Pole NZ
Newfoundland Standard Time = America/St_Johns Canada/Newfoundland
Norfolk Standard Time = Pacific/Norfolk
North Asia East Standard Time = Asia/Irkutsk
North Asia Standard Time = Asia/Krasnoyarsk Asia/Novokuznetsk
North Korea Standard Time = Asia/Pyongyang
Omsk Standard Time = Asia/Omsk
Pacific SA Standard Time = America/Santiago Chile/Continental
Pacific Standard Time = America/Los_Angeles America/Vancouver:CA Canada/Pacific PST8PDT:ZZ US/Pacific
Pacific Standard Time (Mexico) = America/Tijuana America/Ensenada America/Santa_Isabel Mexico/BajaNorte
Pakistan Standard Time = Asia/Karachi
Paraguay Standard Time = America/Asuncion
Qyzylorda Standard Time = Asia/Qyzylorda
Romance Standard Time = Europe/Paris Africa/Ceuta Europe/Brussels:BE Europe/Copenhagen:DK Europe/Madrid:ES
Russia Time Zone 10 = Asia/Srednekolymsk
Russia Time Zone 11 = Asia/Kamchatka Asia/Anadyr
Russia Time Zone 3 = Europe/Samara
Russian Standard Time = Europe/Moscow Europe/Kirov Europe/Simferopol:UA W-SU
SA Eastern Standard Time = America/Cayenne America/Belem America/Fortaleza:BR America/Maceio America/Paramaribo:SR
  America/Recife America/Santarem Antarctica/Palmer Antarctica/Rothera:AQ Atlantic/Stanley:FK Etc/GMT+3:ZZ
SA Pacific Standard Time = America/Bogota America/Atikokan America/Cayman:KY America/Coral_Harbour:CA America/Eirunepe
  America/Guayaquil:EC America/Jamaica:JM America/Lima:PE America/Panama:PA America/Porto_Acre America/Rio_Branco:BR
  Brazil/Acre EST Etc/GMT+5:ZZ Jamaica
SA Western Standard Time = America/La_Paz America/Anguilla:AI America/Antigua:AG America/Aruba:AW America/Barbados:BB
  America/Blanc-Sablon:CA America/Boa_Vista America/Curacao:CW America/Dominica:DM America/Grenada:GD
  America/Guadeloupe:GP America/Guyana:GY America/Kralendijk:BQ America/Lower_Princes:SX America/Manaus:BR
  America/Marigot:MF America/Martinique:MQ America/Montserrat:MS America/Port_of_Spain:TT America/Porto_Velho
  America/Puerto_Rico:PR America/Santo_Domingo:DO America/St_Barthelemy:BL America/St_Kitts:KN America/St_Lucia:LC
  America/St_Thomas:VI America/St_Vincent:VC America/Tortola:VG America/Virgin Brazil/West Etc/GMT+4:ZZ
SE Asia Standard Time = Asia/Bangkok Antarctica/Davis:AQ Asia/Ho_Chi_Minh Asia/Jakarta:ID Asia/Phnom_Penh:KH
  Asia/Pontianak Asia/Saigon:VN Asia/Vientiane:LA Etc/GMT-7:ZZ Indian/Christmas:CX
Saint Pierre Standard Time = America/Miquelon
Sakhalin Standard Time = Asia/Sakhalin
Samoa Standard Time = Pacific/Apia
Sao Tome Standard Time = Africa/Sao_Tome
Saratov Standard Time = Europe/Saratov
Singapore Standard Time = Asia/Singapore Asia/Brunei:BN Asia/Kuala_Lumpur:MY Asia/Kuching Asia/Makassar:ID
  Asia/Manila:PH Asia/Ujung_Pandang Etc/GMT-8:ZZ Singapore
South Africa Standard Time = Africa/Johannesburg Africa/Blantyre:MW Africa/Bujumbura:BI Africa/Gaborone:BW
  Africa/Harare:ZW Africa/Kigali:RW Africa/Lubumbashi:CD Africa/Lusaka:ZM Africa/Maputo:MZ Africa/Maseru:LS
  Africa/Mbabane:SZ Etc/GMT-2:ZZ
South Sudan Standard Time = Africa/Juba
Sri Lanka Standard Time = Asia/Colombo
Sudan Standard Time = Africa/Khartoum
Syria Standard Time = Asia/Damascus
Taipei Standard Time = Asia/Taipei ROC
Tasmania Standard Time = Australia/Hobart Antarctica/Macquarie Australia/Currie Australia/Tasmania
Tocantins Standard Time = America/Araguaina
Tokyo Standard Time = Asia/Tokyo Asia/Dili:TL Asia/Jayapura:ID Etc/GMT-9:ZZ Japan Pacific/Palau:PW
Tomsk Standard Time = Asia/Tomsk
Tonga Standard Time = Pacific/Tongatapu
Transbaikal Standard Time = Asia/Chita
Turkey Standard Time = Europe/Istanbul Asia/Istanbul Turkey
Turks And Caicos Standard Time = America/Grand_Turk
US Eastern Standard Time = America/Indianapolis America/Fort_Wayne America/Indiana/Indianapolis
  America/Indiana/Marengo America/Indiana/Vevay US/East-Indiana
US Mountain Standard Time = America/Phoenix America/Creston:CA America/Dawson_Creek America/Fort_Nelson
  America/Hermosillo:MX Etc/GMT+7:ZZ MST US/Arizona
UTC = Etc/UTC Etc/GMT Etc/GMT+0 Etc/GMT-0 Etc/GMT0 Etc/Greenwich Etc/UCT Etc/Universal Etc/Zulu GMT GMT+0 GMT-0 GMT0
  Greenwich UCT UTC Universal Zulu
UTC+12 = Etc/GMT-12 Kwajalein Pacific/Funafuti:TV Pacific/Kwajalein Pacific/Majuro:MH Pacific/Nauru:NR
  Pacific/Tarawa:KI Pacific/Wake:UM Pacific/Wallis:WF
UTC+13 = Etc/GMT-13 Pacific/Enderbury:KI Pacific/Fakaofo:TK Pacific/Kanton
UTC-02 = Etc/GMT+2 America/Noronha:BR Atlantic/South_Georgia:GS Brazil/DeNoronha
UTC-08 = Etc/GMT+8 Pacific/Pitcairn:PN
UTC-09 = Etc/GMT+9 Pacific/Gambier:PF
UTC-11 = Etc/GMT+11 Pacific/Midway:UM Pacific/Niue:NU Pacific/Pago_Pago:AS Pacific/Samoa US/Samoa
Ulaanbaatar Standard Time = Asia/Ulaanbaatar Asia/Choibalsan Asia/Ulan_Bator
Venezuela Standard Time = America/Caracas
Vladivostok Standard Time = Asia/Vladivostok Asia/Ust-Nera
Volgograd Standard Time = Europe/Volgograd
W. Australia Standard Time = Australia/Perth Australia/West
W. Central Africa Standard Time = Africa/Lagos Africa/Algiers:DZ Africa/Bangui:CF Africa/Brazzaville:CG
  Africa/Douala:CM Africa/Kinshasa:CD Africa/Libreville:GA Africa/Luanda:AO Africa/Malabo:GQ Africa/Ndjamena:TD
  Africa/Niamey:NE Africa/Porto-Novo:BJ Africa/Tunis:TN Etc/GMT-1:ZZ
W. Europe Standard Time = Europe/Berlin Arctic/Longyearbyen:SJ Atlantic/Jan_Mayen Europe/Amsterdam:NL
  Europe/Andorra:AD Europe/Busingen Europe/Gibraltar:GI Europe/Luxembourg:LU Europe/Malta:MT Europe/Monaco:MC
  Europe/Oslo:NO Europe/Rome:IT Europe/San_Marino:SM Europe/Stockholm:SE Europe/Vaduz:LI Europe/Vatican:VA
  Europe/Vienna:AT Europe/Zurich:CH
W. Mongolia Standard Time = Asia/Hovd
West Asia Standard Time = Asia/Tashkent Antarctica/Mawson:AQ Asia/Aqtau Asia/Aqtobe Asia/Ashgabat:TM Asia/Ashkhabad
  Asia/Atyrau Asia/Dushanbe:TJ Asia/Oral:KZ Asia/Samarkand Etc/GMT-5:ZZ Indian/Kerguelen:TF Indian/Maldives:MV
West Bank Standard Time = Asia/Hebron Asia/Gaza
West Pacific Standard Time = Pacific/Port_Moresby Antarctica/DumontDUrville:AQ Etc/GMT-10:ZZ Pacific/Chuuk
  Pacific/Guam:GU Pacific/Saipan:MP Pacific/Truk:FM Pacific/Yap
Yakutsk Standard Time = Asia/Yakutsk Asia/Khandyga
Yukon Standard Time = America/Whitehorse America/Dawson Canada/Yukon`;

const entries = (): { windowsId: string; zones: string[][] }[] =>
  table
    .trim()
    .split(/\n(?! )/)
    .map((entry) => entry.split(" = "))
    .map(([windowsId, zones]) => ({ windowsId, zones: zones.split(/\s+/).map((zone) => zone.split(":")) }));

export class WindowsZones {
  private readonly entries = entries();

  windowsId(ianaId: string): string | undefined {
    return this.entries.find(({ zones }) => zones.some(([id]) => id === ianaId))?.windowsId;
  }

  ianaId(windowsId: string, region?: string): string | undefined {
    const zones = this.entries.find((entry) => entry.windowsId === windowsId)?.zones;
    const local = region ? zones?.find((zone) => zone.includes(region.toUpperCase(), 1)) : undefined;
    return (local ?? zones?.[0])?.[0];
  }
}
