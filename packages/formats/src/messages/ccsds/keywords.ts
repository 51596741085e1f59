/** The keywords of a state vector, with their units. */
export const STATE_KEYWORDS = ['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'].map((keyword, index) => ({
  keyword,
  unit: index < 3 ? 'km' : 'km/s',
}));

/** The lower triangle of a covariance, row by row. */
export const COVARIANCE_KEYWORDS = STATE_KEYWORDS.flatMap((first, row) =>
  STATE_KEYWORDS.slice(0, row + 1).map((second, column) => ({
    keyword: `C${first.keyword}_${second.keyword}`,
    unit: ['km**2', 'km**2/s', 'km**2/s**2'][Math.floor(row / 3) + Math.floor(column / 3)],
    row,
    column,
  })),
);

/** Our own keyword for `ok` or `weak`, after `USER_DEFINED_`. */
export const STATUS_PARAMETER = 'IOD_STATUS';
