/** Short names for what tests of play write again and again. */

export const EACH_TURN = '<<On Each Turn>>';
export const ON_ENTER = '<<On Player Enter>>';
export const ON_LEAVE = '<<On Player Leave>>';
export const END = ['CT_ENDGAME', '', '', '', 'Over.'];
export const PAUSE = ['CT_PAUSEGAME'];
export const HYPHENS = '-'.repeat(32);
/** An error in replacing a command's fields, which travels outwards. */
export const BAD_MACRO = 'x[len(s)]';

export const yesNo = (...check) => ({ if: check, then: ['yes'], else: ['no'] });
export const always = (...then) => ({ if: ['CT_Player_Gender', 'Male'], then });
export const eachTurn = (steps, fields = {}) => ({ ...fields, actions: { [EACH_TURN]: steps } });
export const add = (variable, amount = 1) => ['CT_SETVARIABLE', variable, 'Add', String(amount)];
export const go = (direction) => ({ type: 'go', direction });
export const answer = (text) => ({ type: 'answer', text });
export const named = (...names) => names.map((name) => ({ name }));
