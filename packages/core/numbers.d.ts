// AssemblyScript's number types, which are built in there and plain numbers here.
type u16 = number;
type i32 = number;
type f64 = number;
