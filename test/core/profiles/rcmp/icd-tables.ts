// The ICD's record layouts, stated apart from the profile and in another shape: by tag, as in appendices B and C.

/**
 * Columns: tag, mnemonic, most occurrences, items, and the transactions that have it.
 * An item is its character type and size (`ANS1-16`), `D` for a date, `NAME` and a size, or `=` and one
 * of its codes. `?` marks an item that may be empty. A transaction is followed by M, O or C.
 */
const TYPE_2 = `
2.800  DCN  1  N20-20  IMM:M ACKT:O ERRT:O SRE:M
2.806  NAME 1  NAME1-50,NAME1-20?,NAME1-20?,NAME1-20?,NAME1-20?  IMM:M IMA:C
2.807  SEX  1  =U  IMM:M IMA:C
2.808  HAI  1  =07  IMM:C
2.809  EYE  2  =W  IMM:C
2.810  HGT  1  =180  IMM:C
2.811  WGT  1  =80  IMM:C
2.814  RACE 1  =U  IMM:C
2.819  LGF  1  =F  IMM:M IMA:M IMP:M VER:M
2.824  OTN  40 NAME1-50,NAME1-20?,NAME1-20?,NAME1-20?,NAME1-20?  IMM:O IMA:O
2.827  NMG  1  ANS1-1000  ERRT:O SRE:O
2.851  DCR  1  N20-20  IMA:C IMP:O IMAR:O IMPR:O
2.874  SFBI 1  =Y  IMM:O
2.875  RRES 1  =Y  ERRT:O SRE:M
2.887  CIC  1  ANS1-16  IMM:O IMA:O
2.888  FOSS 1  ANS1-16  IMM:O IMA:O
2.891  ISR  1  =Y  IMM:O
2.892  IRP  30 =250,ANS1-32?  IMM:C
2.893  FQO  15 =15,=07,ANS1-50?  IMM:O
2.894  FER  1  ANS1-500  IMM:C
2.8005 RET  1  =Y  IMM:M
2.8022 DOB  1  D  IMM:M IMA:C
2.8038 DPR  1  D  IMM:M
2.8044 ESD  1  D  SRE:O
2.8056 PLB  1  =998,AS1-35,=?  IMM:C
2.8060 EMSG 50 AN1-5,ANS1-300  ERRT:M ERRV:M
2.8067 IMA  1  ANS1-25,ANS1-25,ANS1-50  IMM:M VER:M
2.8071 ACN  1  ANS1-500  SRE:O
2.8084 MFR  13 =10,=PL,D?  IMM:C
2.8106 ICI  1  ANS1-50,ANS1-50,ANS1-50?,N1-20,N1-20?,ANS1-200,ANS1-50?  IMM:C
2.8908 CNON 1  ANS1-32  IMM:O
2.8910 NVN  1  =210  IMM:M IMA:M IMP:M VER:M ACKT:M ERRT:M SRE:M IMAR:M IMPR:M ERRV:M SRV:M
2.8911 STV  1  =001  IMM:M IMA:M IMP:M
2.8913 CRS  1  =840?,ANS1-200000?  SRE:O
2.8931 NFT  1  ANS1-50  IMM:M IMA:M IMP:M
2.8936 RTX  1  ANS1-25  IMM:C
2.8938 NOTF 1  ANS1-50  IMM:M VER:M
2.8939 FPCL 1  ANS1-20  IMM:M VER:M
2.8952 CREF 1  NAME1-50?,NAME1-20?,NAME1-20?,NAME1-20?,NAME1-20?,D?,=M?,ANS1-16?,ANS1-16?,ANS1-32?,ANS1-32?  SRE:O
2.8953 IDI  10 =03,=U,AN1-12?,NAME1-50?,NAME1-20?,NAME1-20?,NAME1-20?,NAME1-20?,N8-8?,=M?,ANS1-16?,ANS1-16?  SRE:O
2.8955 VSR  1  =X  SRV:M
2.8960 IFIL 1  =01  IMM:M SRE:O
2.8961 PCI  1  =998,AS1-35  IMM:M
2.8964 IID  1  N12-12  IMA:M IMP:M IMAR:M IMPR:M
2.8965 GCMS 1  AN8-20  IMM:O IMA:O IMAR:O
2.8966 EAD  1  D  IMAR:M
2.8967 AMR  1  =01  IMA:M IMAR:M
2.8971 RDA  1  D  IMA:C SRE:O IMAR:O
2.8972 EPD  1  D  IMPR:M
2.8973 AFN  1  =01,N1-12  VER:M ERRV:M SRV:M`;

export interface StatedItem {
  type: string;
  min: number;
  max: number;
  code?: string;
  optional: boolean;
}

function statedItem(text: string): StatedItem {
  const [, type = '', min, max, code] = /^([A-Z]+|=)(?:(\d+)-(\d+)|(\w*))\??$/.exec(text)!;
  return { type, min: Number(min), max: Number(max), code, optional: text.endsWith('?') };
}

export const STATED_FIELDS = TYPE_2.trim()
  .split('\n')
  .map((line) => {
    const [tag = '', mnemonic = '', occurrences, items = '', ...uses] = line.split(/ +/);
    const conditions: Record<string, string> = Object.fromEntries(uses.map((use) => use.split(':')));
    return {
      tag,
      mnemonic,
      occurrences: Number(occurrences),
      items: items.split(',').map(statedItem),
      conditions,
    };
  });

export const SUBMISSIONS = ['IMM', 'IMA', 'IMP', 'VER'];
export const TRANSACTIONS = [...SUBMISSIONS, 'ACKT', 'ERRT', 'SRE', 'IMAR', 'IMPR', 'ERRV', 'SRV'];
