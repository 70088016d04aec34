// Loading this makes Node or Bun compile `pathof.macro`: node --import unplugin-pathof/register
export {};
