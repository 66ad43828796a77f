/** Excel takes a CSV file for UTF-8 only if it starts with this. Otherwise it shows € as three other characters. */
export const BYTE_ORDER_MARK = "\uFEFF";
