// AssemblyScript's number types, which are built in there and plain numbers here.
type i32 = number;
type f64 = number;
