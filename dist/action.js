require("./index.js").runAction();
