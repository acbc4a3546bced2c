// Loaded only when its tab is opened, and empty until the server has answered.
import {useEffect, useState} from 'react';
import {Alert} from '@mui/material';

export default function Account() {
  const [standing, setStanding] = useState('');
  useEffect(() => {
    fetch('/api/standing').then(answer => answer.text()).then(setStanding);
  }, []);
  return standing && <Alert severity="warning">{standing}</Alert>;
}
