// One page has three roles, and each loads only its own code.
const query = new URLSearchParams(location.search);

if (query.has("preview")) void import("./embedded/preview");
else if (query.has("embed")) void import("./embedded/start");
else void import("./playground/start");
