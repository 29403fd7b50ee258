# Checks the types and style of the browser extension and its test.
Install-NodePackages
npm run --silent lint | Out-Host
