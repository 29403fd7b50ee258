# Checks the style of all Python, and the types of the NVDA driver against the stand-in for NVDA.
Install-Packages -Debian flake8, mypy -Commands flake8, mypy -Elsewhere 'Install Python 3.11 or later, then: pip install flake8 mypy'
flake8 Hosts tests | Out-Host
mypy | Out-Host
