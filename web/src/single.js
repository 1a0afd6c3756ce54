// The API and the search box in one script.
import "./classic.js";
import "./ui/main.js";
