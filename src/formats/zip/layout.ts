/** Where things lie in the zips that Tatters writes. */
export const PACKAGE_GAME = 'game.xml';
export const PACKAGE_MEDIA = 'media/';
