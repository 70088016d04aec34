// What a production build finds when no transform has removed the import. It has no export, so the bundler's error
// shows this file's name. An import of types alone asks for none, and builds.
export {};
