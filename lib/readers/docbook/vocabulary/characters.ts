/**
 * The ISO 8879 names to which DocBook's entity sets give another character than HTML does. Eight more have a
 * private-use character there, which no font shows, so they keep HTML's.
 */
const CODES = `
  xlArr 21D0, xhArr 2194, xharr 2194, xrArr 21D2, amalg 2210, barwed 22BC, xcirc 25CB, gne 2269, gvnE 2269,
  lne 2268, lvnE 2268, ngE 2271, nges 2271, nlE 2270, nles 2270, npre 22E0, nsce 22E1, nsubE 2288, nsupE 2289,
  prnap 22E8, scnap 22E9, subnE 228A, supnE 228B, vsubne 228A, vsupne 228B, vsupnE 228B, asymp 224D, bepsi 220D,
  egs 22DD, els 22DC, gap 2273, gEl 22DB, ges 2265, lap 2272, lEg 22DA, les 2264, prap 227E, pre 227C, scap 227F,
  sce 227D, subE 2286, supE 2287, boxhU 2567, boxhD 2564, boxUR 2558, boxUL 255B, boxDL 2555, boxDR 2552,
  boxVR 255F, boxHU 2568, boxVL 2562, boxHD 2565, boxVH 256B, boxVr 2560, boxHu 2569, boxVl 2563, boxHd 2566,
  boxVh 256C, boxuR 2559, boxdL 2556, boxUr 255A, boxuL 255D, boxDl 2557, boxdR 2554, gammad 03DC, epsi 220A,
  epsiv 03B5, epsis 220A, b.gammad 03DC, b.epsiv 03B5, b.epsis 03B5, ohm 2126, sung 2669, star 22C6, rdquor 201C,
  rsquor 2018, lozf 2726, isin 220A, lang 3008, ni 220D, rang 3009, angst 212B`;

export const DOCBOOK_CHARACTERS: ReadonlyMap<string, string> = new Map(
  CODES.split(',').map((pair) => {
    const [name = '', code = ''] = pair.trim().split(' ');
    return [name, String.fromCodePoint(Number.parseInt(code, 16))];
  }),
);
