// One page has three roles, and each loads only its own code.
// The fragment names the role, since some hosts drop a query when they redirect.
const [role] = location.hash.split("&", 1);

if (role === "#preview") void import("./embedded/preview");
else if (role === "#embed") void import("./embedded/start");
else void import("./playground/start");
