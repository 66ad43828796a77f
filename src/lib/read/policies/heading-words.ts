// The words that headings are made of, in six languages, as patterns for plain words with no spaces.

export const POLICY =
  "policy|pol|contract|apolice|contrato|poliza|police|contrat|polizza|contratto|vertrags?|policen|versicherungsschein";
export const NUMBER = "id|no|nr|num|number|n|numero|nummer|ref|reference|code|codigo|codice";
export const PERSON =
  "insured|assured|life|lifeassured|life1|firstlife|policyholder|client|member|annuitant|pensioner|ph";
export const SPOUSE =
  "spouses?|partners?|dependants?|dependents?|widows?|survivors?|(second|2nd|joint)(life|annuitant|insured)|life2|conjuge|conyuge|conjoint|coniuge|ehepartner";
export const AGE = "(age|idade|edad|eta|alter)(insured|assured|segurado|asegurado|assure|assicurato)?";
export const SEX = "sex[oe]?|gender|genero|genre|sesso|genere|geschlecht";
export const ISSUE =
  "issue|entry|inception|start|initial|entrada|emissao|inicial|subscricao|contratacao|emision|contratacion|entree|souscription|adhesion|ingresso|emissione|iniziale|eintritts?|beginn|commencement|purchase";
export const END =
  "maturity|mat|expiry|expiration|exp|end|ending|cease|ceasing|cessation|termination|final|vencimento|vencimiento|termo|fim|fin|echeance|terme|scadenza|ablauf|ende";
export const PREMIUM = "premiums?|prem|premios?|prima|prime|cotisation|pra?e?mien?|beitrags?";
export const PAYMENT = "payments?|paying|pay|pagamentos?|pagos?|paiements?|zahlungs?|zahl";
export const ANNUITY = "annuity|pension|renda|renta|rente|rendita|pensao|pensione";
export const TERM = "term|period|prazo|plazo|laufzeit|dauer|periodo|periode";
export const SPAN = "duracao|duracion|duree|durata";
export const REMAINING =
  "remaining|outstanding|unexpired|rest|rem|os|residual|left|togo|torun|restante|residu(al|a|elle)";
export const OFTEN =
  "annual(i[sz]ed)?|ann|yearly|pa?|pm|monthly|quarterly|semiannual|halfyearly|sixmonthly|anual|mensal|mensual|trimestral|semestral|annuelle|mensuelle|trimestrielle|semestrielle|annu(o|a|ale)|mensile|trimestrale|semestrale|jahres|monats|(halb|viertel)?ja?e?hrlich(er?)?|monatlich(er?)?";
